<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>upgrade</artifactId>
    <version>1</version>
  </parent>
  <artifactId>be37af5</artifactId>
  <description>Adds record results, encoded includes and overrides</description>

  <dependencies>
    <dependency>
      <groupId>example</groupId>
      <artifactId>28e7336</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
