<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chordwise</groupId>
    <artifactId>chordwise-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>jmh</artifactId>
  <description>Benchmarks, and the comparison with other solvers.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- Nobody depends on it. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>extended</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>relaxations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>testproblems</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>worked-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.chordwise</groupId>
      <artifactId>cholmod</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteSnapshots>true</overWriteSnapshots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
