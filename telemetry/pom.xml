<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hizir</groupId>
    <artifactId>hizir</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>hizir-telemetry</artifactId>
  <description>What vehicles send: NMEA, GPX, trackers' messages, and the radio. When a panel lights, and what it is told</description>

  <dependencies>
    <dependency>
      <groupId>org.hizir</groupId>
      <artifactId>hizir-base</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
  <dependency>
      <groupId>com.hivemq</groupId>
      <artifactId>hivemq-mqtt-client</artifactId>
      <version>1.4.2</version>
    </dependency>
  </dependencies>
</project>
