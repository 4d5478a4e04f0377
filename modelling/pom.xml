<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chordwise</groupId>
    <artifactId>chordwise-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>modelling</artifactId>
  <description>Models written with matrix expressions, inequalities, norms and sums of squares.</description>

  <dependencies>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>first-order</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
