<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.tailswap</groupId>
    <artifactId>tailswap-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tailswap-executor</artifactId>
  <description>The simulation, and the functions that Spark runs</description>

  <dependencies>
    <dependency>
      <groupId>io.tailswap</groupId>
      <artifactId>tailswap-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>io.tailswap</groupId>
      <artifactId>tailswap-common</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
