<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.fugacity</groupId>
  <artifactId>fugacity</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>From lattice QCD gauge configurations to the equation of state at non-zero chemical potential</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <modules>
    <!-- What plug-ins share -->
    <module>bundles/lattice</module>
    <module>bundles/api</module>
    <module>bundles/common</module>
    <module>testing</module>

    <!-- Sources -->
    <module>bundles/gauge-io</module>
    <module>bundles/milc-log</module>

    <!-- Measurement -->
    <module>bundles/kernels-layout</module>
    <module>bundles/kernels-scalar</module>
    <module>bundles/kernels-vector</module>
    <module>bundles/operator-asqtad</module>
    <module>bundles/operator-hisq</module>
    <module>bundles/krylov</module>
    <module>bundles/solver-cg</module>
    <module>bundles/solver-direct</module>
    <module>bundles/low-modes</module>
    <module>bundles/solver-deflated</module>
    <module>bundles/estimators</module>
    <module>bundles/bench</module>
    <module>benchmarks</module>

    <!-- Generation -->
    <module>bundles/gauge-actions</module>
    <module>bundles/generation</module>

    <!-- Reduction and analysis -->
    <module>bundles/reduction</module>
    <module>bundles/tables</module>
    <module>bundles/thermodynamics</module>

    <!-- Figures -->
    <module>bundles/free-quarks</module>
    <module>bundles/report</module>

    <!-- Clusters -->
    <module>bundles/executor-slurm</module>

    <!-- Pipeline -->
    <module>bundles/pipeline</module>

    <!-- Front ends and the installation -->
    <module>bundles/cli</module>
    <module>bundles/shell</module>
    <module>launcher</module>
    <module>integration-tests</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-25T05:04:13Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <classes.folder>classes</classes.folder>
    <!-- Modules on the Vector API change these two: javac cannot silence the incubator warning alone. -->
    <javac.lint>-Xlint:all,-processing,-serial,-try,-classfile,-path</javac.lint>
    <javac.modules>java.base</javac.modules>
    <test.jvm>--add-modules=jdk.incubator.vector -XX:+UseSerialGC</test.jvm>
    <test.excluded>long</test.excluded>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.23.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-math3</artifactId>
        <version>3.6.1</version>
      </dependency>
      <dependency>
        <groupId>com.ibm.icu</groupId>
        <artifactId>icu4j</artifactId>
        <version>77.1</version>
      </dependency>
      <dependency>
        <groupId>info.picocli</groupId>
        <artifactId>picocli</artifactId>
        <version>4.7.7</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <outputDirectory>${project.build.directory}/${classes.folder}</outputDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.8.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.4.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.6.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <parameters>true</parameters>
          <compilerArgs>
            <arg>${javac.lint}</arg>
            <arg>--add-modules=${javac.modules}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <!-- A module adds to this in its own bnd.bnd. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: org.${replacestring;${project.artifactId};-;.}
            Bundle-Name: ${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
            -noextraheaders: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <id>manifest</id>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>${test.jvm}</argLine>
          <excludedGroups>${test.excluded}</excludedGroups>
          <systemPropertyVariables>
            <fugacity.root>${maven.multiModuleProjectDirectory}</fugacity.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- -Dquick builds without checks, into a folder of its own so that a later verify still checks every class. -->
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <classes.folder>unchecked-classes</classes.folder>
      </properties>
    </profile>
    <profile>
      <!-- bnd copies these packages into the bundles that share them, and would keep a stale copy. -->
      <id>private-copies</id>
      <activation>
        <file>
          <exists>${basedir}/bnd.bnd</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>private-copies</id>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${project.build.outputDirectory}/org/fugacity</directory>
                      <includes>
                        <include>common/**</include>
                        <include>kernels/layout/**</include>
                        <include>krylov/**</include>
                      </includes>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Adds the tests tagged "long". -->
      <id>long</id>
      <properties>
        <test.excluded>none()</test.excluded>
      </properties>
    </profile>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.fugacity -XepOpt:NullAway:ExcludedFieldAnnotations=org.osgi.service.component.annotations.Reference,picocli.CommandLine.Spec -XepExcludedPaths:.*/generated-sources/.* -Xep:MissingSummary:OFF -Xep:EnumOrdinal:OFF -Xep:AnnotateFormatMethod:OFF -Xep:InlineFormatString:OFF -Xep:StringSplitter:OFF</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>examples/*/src/*/java/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <sourceDirectories>${project.build.sourceDirectory},${project.basedir}/examples</sourceDirectories>
              <testSourceDirectories>${project.build.testSourceDirectory}</testSourceDirectories>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
