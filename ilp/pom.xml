<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>maxccut</groupId>
    <artifactId>maxccut</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ilp</artifactId>
  <description>The ILP with its back ends</description>

  <dependencies>
    <dependency>
      <groupId>maxccut</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Not used here, but the manual promises it to programs that depend on ilp. -->
      <groupId>maxccut</groupId>
      <artifactId>bounds</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.gurobi</groupId>
      <artifactId>gurobi</artifactId>
      <version>12.0.3</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>maxccut</groupId>
      <artifactId>graphs</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
