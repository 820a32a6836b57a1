<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fugacity</groupId>
    <artifactId>fugacity</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>fugacity-launcher</artifactId>
  <description>Boots Felix, and assembles the installation and the release archive</description>

  <properties>
    <installation>${project.build.directory}/installation</installation>
  </properties>

  <!-- Each of these is installed, with its dependencies of scope compile or runtime, which must be bundles too. -->
  <dependencies>
    <!-- The framework -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <version>2.2.12</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <version>1.3.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <version>1.2.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Sources -->
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-gauge-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-milc-log</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- Measurement -->
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-kernels-scalar</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-kernels-vector</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-operator-asqtad</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-low-modes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-solver-cg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-solver-deflated</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-estimators</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- Generation -->
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-gauge-actions</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- Reduction and analysis -->

    <!-- Figures -->

    <!-- Pipeline -->

    <!-- Front ends -->
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-shell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.fugacity</groupId>
      <artifactId>fugacity-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Old jars are unlinked, not overwritten, so that a running process keeps the ones it has open. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>old-installation</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${installation}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>bundles</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>org.apache.felix.framework</excludeArtifactIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${installation}/bundles</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>class-path</id>
            <phase>package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.felix</groupId>
                  <artifactId>org.apache.felix.framework</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>org.fugacity</groupId>
                  <artifactId>fugacity-launcher</artifactId>
                  <version>${project.version}</version>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
              <outputDirectory>${installation}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The start script comes last: ./fugacity takes its date for that of a whole installation. -->
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>configuration-and-script</id>
            <phase>package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${installation}</outputDirectory>
              <resources>
                <resource>
                  <directory>../config</directory>
                  <excludes>
                    <exclude>checkstyle.xml</exclude>
                  </excludes>
                  <targetPath>config</targetPath>
                </resource>
                <resource>
                  <directory>src/main/scripts</directory>
                  <targetPath>bin</targetPath>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
