<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vicinity</groupId>
    <artifactId>vicinity</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>vicinity-spark</artifactId>
  <description>Batches on Apache Spark</description>

  <properties>
    <vicinity.main>dev.vicinity.spark.internal.SparkBatch</vicinity.main>
    <vicinity.jar>vicinity-spark.jar</vicinity.jar>
    <!-- What spark-submit would pass to the tests' JVM. -->
    <argLine>
      ${vicinity.quickJvm}
      --add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
      --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED
      --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
    </argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.vicinity</groupId>
      <artifactId>vicinity-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>1</forkCount>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- A cluster's own versions of these would otherwise come first on the class path. -->
          <relocations>
            <relocation>
              <pattern>com.fasterxml</pattern>
              <shadedPattern>dev.vicinity.spark.internal.shaded.fasterxml</shadedPattern>
            </relocation>
            <relocation>
              <pattern>it.unimi</pattern>
              <shadedPattern>dev.vicinity.spark.internal.shaded.unimi</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.jctools</pattern>
              <shadedPattern>dev.vicinity.spark.internal.shaded.jctools</shadedPattern>
            </relocation>
            <relocation>
              <pattern>picocli</pattern>
              <shadedPattern>dev.vicinity.spark.internal.shaded.picocli</shadedPattern>
            </relocation>
          </relocations>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
