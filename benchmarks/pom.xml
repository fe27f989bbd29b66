<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hizir</groupId>
    <artifactId>hizir</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hizir-benchmarks</artifactId>
  <description>Speed and memory measurements; not shipped</description>

  <dependencies>
    <dependency>
      <groupId>org.hizir</groupId>
      <artifactId>hizir-maps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>
</project>
