<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hizir</groupId>
    <artifactId>hizir</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hizir-planning</artifactId>
  <description>Triage, whom to carry where, and the models that plan for an earthquake</description>

  <dependencies>
    <dependency>
      <groupId>org.hizir</groupId>
      <artifactId>hizir-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-win32-x86-64</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
