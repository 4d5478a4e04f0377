<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chordwise</groupId>
    <artifactId>chordwise-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>worked-models</artifactId>
  <description>The models of the guide, with their data and other ways to their answers.</description>

  <properties>
    <!-- Only the benchmarks depend on it. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>modelling</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
