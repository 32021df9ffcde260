<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- It has Node's version and no parent, so that it stays the same from one release of the plugins to the next. -->
  <groupId>foreign-check</groupId>
  <artifactId>foreign-check-node</artifactId>
  <version>0-NODE</version>
  <packaging>pom</packaging>
  <description>The Node.js binary for each platform, unchanged, for the plugins of foreign-check</description>
  <licenses>
    <license>
      <name>Node.js license</name>
      <url>https://github.com/nodejs/node/blob/v0-NODE/LICENSE</url>
      <comments>MIT, with the licences of the libraries in Node.js. Each archive has the text in its file LICENSE.</comments>
    </license>
  </licenses>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-deploy-plugin</artifactId>
        <version>3.1.3</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.3</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <goals>
              <goal>attach-artifact</goal>
            </goals>
            <configuration>
              <artifacts><!-- one for each platform --></artifacts>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
