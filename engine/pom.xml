<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qenum</groupId>
    <artifactId>qenum</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>engine</artifactId>
  <description>Circuit tensors, enumerators, fault analysis and the file readers.</description>

  <dependencies>
    <dependency>
      <groupId>org.qenum</groupId>
      <artifactId>algebra-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.12</version>
    </dependency>
  </dependencies>
</project>
