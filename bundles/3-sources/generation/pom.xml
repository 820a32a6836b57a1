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
  <artifactId>fugacity-generation</artifactId>
  <description>Ensemble generation by RHMC and the R algorithm</description>

  <properties>
    <javac.modules>jdk.incubator.vector</javac.modules>
    <javac.lint>-Xlint:none</javac.lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-links</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-text</artifactId>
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
      <artifactId>fugacity-operator-hisq</artifactId>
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
      <artifactId>fugacity-gauge-io</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-operator-asqtad</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- As in config/jvm.options. -->
          <argLine>
            ${test.jvm} -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -XX:ObjectAlignmentInBytes=64
            -XX:CompileCommand=quiet
            -XX:CompileCommand=BackgroundCompilation,org.fugacity.links.kernels.floats.*::*,false
            -XX:CompileCommand=CompileThresholdScaling,org.fugacity.links.kernels.floats.*::*,0.05
            -XX:CompileCommand=BackgroundCompilation,org.fugacity.links.kernels.doubles.*::*,false
            -XX:CompileCommand=CompileThresholdScaling,org.fugacity.links.kernels.doubles.*::*,0.05
            -XX:CompileCommand=dontinline,org.fugacity.links.kernels.*::combine
            -XX:CompileCommand=dontinline,org.fugacity.links.kernels.*::advance
            -XX:CompileCommand=dontinline,org.fugacity.links.kernels.*::dot
          </argLine>
        </configuration>
        <executions>
          <execution>
            <!-- The twins again on 128-bit vectors, as on ARM, and with every index checked. -->
            <id>narrow-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm} -XX:MaxVectorSize=16</argLine>
              <includes>
                <include>**/KernelTwinsTest.java</include>
              </includes>
              <reportNameSuffix>narrow</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
