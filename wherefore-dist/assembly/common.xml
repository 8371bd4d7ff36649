<?xml version="1.0" encoding="UTF-8"?>
<!-- What is in the archive of every platform. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${project.basedir}/assembly/README.md</source>
    </file>
    <file>
      <source>${project.basedir}/../wherefore.msc</source>
      <outputDirectory>bin</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>launcher/java.sh</include>
        <include>launcher/prepare.sh</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/third-party</directory>
      <outputDirectory>third-party</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/manuals/man1</directory>
      <outputDirectory>share/man/man1</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/manuals/completions</directory>
      <outputDirectory>share/bash-completion/completions</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>com.google.ortools:ortools-*-x86-64</exclude>
        <exclude>com.google.ortools:ortools-*-aarch64</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</component>
