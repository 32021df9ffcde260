<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foreign-check</groupId>
    <artifactId>foreign-check-parent</artifactId>
    <version>0-SNAPSHOT</version>
  </parent>
  <groupId>PLUGIN-ID</groupId>
  <artifactId>PLUGIN-ID.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <description>By this name, plugins { id 'PLUGIN-ID' } finds the plugin</description>

  <dependencies>
    <dependency>
      <groupId>foreign-check</groupId>
      <artifactId>foreign-check-gradle-plugin</artifactId>
      <version>0-SNAPSHOT</version>
    </dependency>
  </dependencies>
</project>
