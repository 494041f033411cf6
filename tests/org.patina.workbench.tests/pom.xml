<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.patina.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- These run inside the product, in a real window, and take over the mouse and keyboard of their display. -->
  <properties>
    <patina.noDisplay>false</patina.noDisplay>
    <patina.requireWindows>false</patina.requireWindows>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.patina.rcp</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>${patina.noDisplay}</skip>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <product>org.patina.workbench.product.patina</product>
          <application>org.patina.workbench.product.application</application>
          <forkedProcessTimeoutInSeconds>420</forkedProcessTimeoutInSeconds>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <trimStackTrace>false</trimStackTrace>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
            <LC_ALL>C.UTF-8</LC_ALL>
            <!-- So that a report opens in the stand-in for a browser. -->
            <XDG_CONFIG_HOME>${project.build.directory}/home/.config</XDG_CONFIG_HOME>
            <XDG_CONFIG_DIRS>${project.basedir}/desktop:/etc/xdg</XDG_CONFIG_DIRS>
            <XDG_DATA_DIRS>${project.basedir}/desktop:/usr/local/share:/usr/share</XDG_DATA_DIRS>
          </environmentVariables>
          <systemProperties>
            <user.home>${project.build.directory}/home</user.home>
            <patina.root>${patina.root}</patina.root>
            <patina.requireWindows>${patina.requireWindows}</patina.requireWindows>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>no-display</id>
      <activation>
        <property><name>!env.DISPLAY</name></property>
      </activation>
      <properties>
        <patina.noDisplay>true</patina.noDisplay>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <echo level="warning">************************************************************************</echo>
                    <echo level="warning">THE WINDOW TESTS WERE SKIPPED: there is no display.</echo>
                    <echo level="warning">To run them: apt install xvfb xauth libgtk-3-0 xdotool openbox, and then</echo>
                    <echo level="warning">xvfb-run -a -s '-screen 0 1440x900x24' ./mvnw verify</echo>
                    <echo level="warning">************************************************************************</echo>
                    <fail message="The window tests are required, but there is no display.">
                      <condition><istrue value="${patina.requireWindows}"/></condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
