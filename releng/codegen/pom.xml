<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Outside Tycho, so that the generators run on a class path of their own. -->
  <groupId>org.patina</groupId>
  <artifactId>codegen</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.eclipse.xtext</groupId><artifactId>xtext-dev-bom</artifactId><version>2.42.0</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>2.42.0</version></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.common.types</artifactId><version>2.42.0</version></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase</artifactId><version>2.42.0</version></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.launch</artifactId></dependency>
    <!-- Keeps the generator from downloading ANTLR by itself. -->
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>xtext-antlr-generator</artifactId></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
          </execution>
        </executions>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-XX:TieredStopAtLevel=1</argument>
            <argument>-Dfile.encoding=UTF-8</argument>
            <argument>-cp</argument>
            <classpath/>
            <argument>org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher</argument>
            <argument>${project.baseUri}src/Generate.mwe2</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
