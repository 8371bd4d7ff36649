<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wherefore</groupId>
    <artifactId>wherefore</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>wherefore-models</artifactId>
  <description>Readers of MiniZinc and feature models. The core finds them as services, so no class is API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.wherefore</groupId>
      <artifactId>wherefore-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.wherefore</groupId>
      <artifactId>wherefore-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
