<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.limiar</groupId>
    <artifactId>limiar</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>limiar-bench</artifactId>
  <name>Limiar benchmarks</name>
  <description>Times the limiar command beside hand-written C and deSolve.</description>

  <dependencies>
    <dependency>
      <groupId>org.limiar</groupId>
      <artifactId>limiar-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
