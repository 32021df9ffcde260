<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foreign-check</groupId>
    <artifactId>foreign-check-parent</artifactId>
    <version>0-SNAPSHOT</version>
  </parent>
  <artifactId>foreign-check-resolver</artifactId>
  <description>Has Maven's resolver say what a consumer of a library gets</description>

  <dependencies>
    <dependency>
      <groupId>foreign-check</groupId>
      <artifactId>foreign-check-launcher</artifactId>
      <version>0-SNAPSHOT</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.resolver</groupId>
      <artifactId>maven-resolver-api</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
