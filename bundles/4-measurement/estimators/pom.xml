<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fugacity</groupId>
    <artifactId>fugacity</artifactId>
    <version>1.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>fugacity-estimators</artifactId>
  <description>Noise, dilution and the recursion for the derivatives by mu</description>

  <properties>
    <!-- The vector kernels as config/jvm.options runs them. Their own tests keep the checks of bounds. -->
    <test.jvm>
      --add-modules=jdk.incubator.vector -XX:+UseSerialGC -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0
      -XX:ObjectAlignmentInBytes=64 -XX:CompileCommand=quiet
      -XX:CompileCommand=inline,org.fugacity.kernels.vector.Lanes::fma
      -XX:CompileCommand=BackgroundCompilation,org.fugacity.kernels.vector.*::*,false
      -XX:CompileCommand=CompileThresholdScaling,org.fugacity.kernels.vector.*::*,0.05
      -XX:CompileCommand=dontinline,org.fugacity.kernels.vector.*::gatherIn*
    </test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-kernels-vector</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-operator-asqtad</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-reduction</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-gauge-actions</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-low-modes</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-solver-cg</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-solver-deflated</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
