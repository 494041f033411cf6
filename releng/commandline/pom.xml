<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>commandline</artifactId>
  <packaging>eclipse-repository</packaging>

  <!-- Gathers the core feature and what it needs into target/patina.jar, which starts without Equinox. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <xzCompress>false</xzCompress>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="jar" location="${project.build.directory}/patina.jar"/>
                <property name="joined" location="${project.build.directory}/joined.zip"/>
                <property name="merged" location="${project.build.directory}/merged"/>
                <property name="strategies" value="META-INF/services/org.patina.engine.strategy.Strategy"/>
                <fileset id="bundles" dir="${project.build.directory}/repository/plugins" includes="*.jar"/>
                <delete file="${jar}"/>
                <delete file="${joined}"/>
                <!-- Several bundles have a file of each of these names. -->
                <concat destfile="${merged}/${strategies}" fixlastline="true">
                  <restrict><archives><zips><fileset refid="bundles"/></zips></archives><name name="${strategies}"/></restrict>
                </concat>
                <concat destfile="${merged}/plugin.properties" fixlastline="true">
                  <restrict><archives><zips><fileset refid="bundles"/></zips></archives><name name="plugin.properties"/></restrict>
                </concat>
                <zip destfile="${joined}" compress="false" duplicate="preserve">
                  <zipgroupfileset dir="${project.build.directory}/repository/plugins" includes="*.jar"/>
                </zip>
                <javac srcdir="src" destdir="${merged}" classpath="${joined}" release="8" includeantruntime="false">
                  <compilerarg line="-proc:none -Xlint:-options"/>
                </javac>
                <!-- Signatures would not match, and would keep classes out of the class-data archive. -->
                <jar destfile="${jar}" duplicate="preserve" level="1">
                  <fileset dir="${merged}"/>
                  <zipfileset dir="${project.basedir}/../../examples" includes="*.patina" prefix="org/patina/cli/rehearsal"/>
                  <zipfileset src="${joined}" excludes="META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA,META-INF/*.DSA,META-INF/versions/**,module-info.class"/>
                  <manifest>
                    <attribute name="Main-Class" value="org.patina.start.Start"/>
                    <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
                  </manifest>
                </jar>
                <attachartifact file="${jar}" classifier="flat" type="jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
