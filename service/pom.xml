<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>maxccut</groupId>
    <artifactId>maxccut</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>service</artifactId>
  <description>A request in, a result out, in the user's terms and in pure Java</description>

  <dependencies>
    <dependency>
      <groupId>maxccut</groupId>
      <artifactId>bounds</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>maxccut</groupId>
      <artifactId>graphs</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- This jar and those in lib are all that the line server needs. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
