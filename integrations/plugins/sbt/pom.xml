<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foreign-check</groupId>
    <artifactId>foreign-check-parent</artifactId>
    <version>0-SNAPSHOT</version>
  </parent>
  <!-- By this name and these two properties, sbt 1.9 and later find a plugin in a Maven repository. -->
  <artifactId>sbt-foreign-check_2.12_1.0</artifactId>
  <properties>
    <scalaVersion>2.12</scalaVersion>
    <sbtVersion>1.0</sbtVersion>
  </properties>

  <dependencies>
    <dependency>
      <groupId>foreign-check</groupId>
      <artifactId>foreign-check-launcher</artifactId>
      <version>0-SNAPSHOT</version>
    </dependency>
    <dependency>
      <groupId>org.scala-sbt</groupId>
      <artifactId>sbt</artifactId>
      <version>1.10.11</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- sbt brings its own Scala compiler. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>scala.tools.nsc.Main</argument>
                <argument>-usejavacp</argument>
                <argument>-release:8</argument>
                <argument>-deprecation</argument>
                <argument>-feature</argument>
                <argument>-Xlint:_,-unused</argument>
                <argument>-Xfatal-warnings</argument>
                <argument>-d</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>src/main/scala/foreigncheck/sbt/Dependencies.scala</argument>
                <argument>src/main/scala/foreigncheck/sbt/ForeignCheckPlugin.scala</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
