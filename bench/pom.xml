<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vicinity</groupId>
    <artifactId>vicinity</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>vicinity-bench</artifactId>
  <description>Benchmarks beside other solvers</description>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.vicinity</groupId>
      <artifactId>vicinity-formats</artifactId>
    </dependency>
    <!-- Reached only by reflection, in the child JVM that has Choco 6. -->
    <dependency>
      <groupId>dev.vicinity</groupId>
      <artifactId>vicinity-choco</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <!-- Optional, so that a module with another version of Choco can depend on this one. -->
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>4.10.17</version>
      <optional>true</optional>
      <!-- Unused in solving. The version range in sizeof would make each build ask the network. -->
      <exclusions>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.knowm.xchart</groupId>
          <artifactId>xchart</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Since JDK 23, javac runs only the processors that it is pointed to. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- Choco 6 has Choco 4's class names, so it is no dependency. Only a child JVM loads it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>choco6</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/choco6</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.choco-solver</groupId>
                  <artifactId>choco-solver</artifactId>
                  <version>6.0.2</version>
                </artifactItem>
                <artifactItem>
                  <groupId>args4j</groupId>
                  <artifactId>args4j</artifactId>
                  <version>2.37</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- As in a benchmark. Choco's assertions recheck the constraint at every node. -->
          <enableAssertions>false</enableAssertions>
          <systemPropertyVariables>
            <!-- The tests time nothing, so another JMH run on the machine need not fail them. -->
            <jmh.ignoreLock>true</jmh.ignoreLock>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- JMH itself calls Unsafe, which newer JDKs warn about. Vicinity needs no such flag. -->
    <profile>
      <id>jmh-unsafe</id>
      <activation>
        <jdk>[24,)</jdk>
      </activation>
      <properties>
        <argLine>--sun-misc-unsafe-memory-access=allow</argLine>
      </properties>
    </profile>
    <!-- Saves 85 MB of downloads. Any other platform takes all five of CP-SAT's native libraries. -->
    <profile>
      <id>linux-x86-64</id>
      <activation>
        <os>
          <name>Linux</name>
          <arch>amd64</arch>
        </os>
      </activation>
      <dependencyManagement>
        <dependencies>
          <dependency>
            <groupId>com.google.ortools</groupId>
            <artifactId>ortools-java</artifactId>
            <version>${ortools.version}</version>
            <exclusions>
              <exclusion>
                <groupId>com.google.ortools</groupId>
                <artifactId>ortools-darwin-aarch64</artifactId>
              </exclusion>
              <exclusion>
                <groupId>com.google.ortools</groupId>
                <artifactId>ortools-darwin-x86-64</artifactId>
              </exclusion>
              <exclusion>
                <groupId>com.google.ortools</groupId>
                <artifactId>ortools-linux-aarch64</artifactId>
              </exclusion>
              <exclusion>
                <groupId>com.google.ortools</groupId>
                <artifactId>ortools-win32-x86-64</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
      </dependencyManagement>
    </profile>
  </profiles>
</project>
