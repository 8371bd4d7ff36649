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
  <artifactId>wherefore-ipasir</artifactId>
  <description>Native SAT solvers through the IPASIR interface.</description>

  <properties>
    <wherefore.noLibrary>false</wherefore.noLibrary>
    <!-- It has only a service for the core, and its Javadoc would be empty. -->
    <wherefore.notApi>none</wherefore.notApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.wherefore</groupId>
      <artifactId>wherefore-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>${jna.version}</version>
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
