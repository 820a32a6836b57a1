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
  <artifactId>fugacity-kernels-vector</artifactId>
  <description>The inner loops on the Java Vector API, with sources in the lanes</description>

  <properties>
    <javac.modules>jdk.incubator.vector</javac.modules>
    <javac.lint>-Xlint:none</javac.lint>
    <templates.package>org/fugacity/kernels/vector</templates.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-kernels-layout</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-kernels-scalar</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The same tests as other processors would run them. -->
          <execution>
            <id>256-bit</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm} -XX:MaxVectorSize=32</argLine>
              <reportNameSuffix>256-bit</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>128-bit-unfused</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm} -XX:MaxVectorSize=16 -XX:-UseFMA</argLine>
              <reportNameSuffix>128-bit-unfused</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <!-- With no type profile at all: the worst that a busy machine can leave the compiler. -->
            <id>no-profile</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>
                ${test.jvm} -Xbatch -XX:-UseTypeProfile -XX:TypeProfileWidth=0 -XX:CompileCommand=quiet
                -XX:CompileCommand=inline,org.fugacity.kernels.vector.Lanes::fma
                -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0
              </argLine>
              <includes>
                <include>**/BoxingCheck.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
