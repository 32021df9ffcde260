<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foreign-check</groupId>
    <artifactId>foreign-check-parent</artifactId>
    <version>0-SNAPSHOT</version>
  </parent>
  <artifactId>foreign-check-gradle-plugin</artifactId>

  <dependencies>
    <dependency>
      <groupId>foreign-check</groupId>
      <artifactId>foreign-check-launcher</artifactId>
      <version>0-SNAPSHOT</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
