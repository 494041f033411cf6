<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>types</artifactId>
  <packaging>pom</packaging>

  <!-- Tycho's compiler cannot host Error Prone, so javac compiles all but the tests once more, for its verdict alone.
       One run over everything takes a fraction of the time of one for each bundle. The update site has the libraries. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <dependencies>
          <dependency><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></dependency>
          <dependency><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="classes" location="${project.build.directory}/classes"/>
                <delete dir="${classes}"/>
                <mkdir dir="${classes}"/>
                <javac destdir="${classes}" release="17" encoding="UTF-8" fork="true" includeantruntime="false" sourcepath="">
                  <src>
                    <dirset dir="${patina.root}" includes="bundles/*/src examples/*/src releng/benchmarks/src releng/packages/src"/>
                  </src>
                  <classpath>
                    <path refid="maven.compile.classpath"/>
                    <fileset dir="${patina.root}/releng/product/target/repository/plugins" includes="*.jar" excludes="*.win32.* *.cocoa.*"/>
                    <fileset dir="${patina.root}/releng/commandline/target/repository/plugins" includes="*.jar"/>
                  </classpath>
                  <compilerarg value="-processorpath"/>
                  <compilerarg pathref="maven.plugin.classpath"/>
                  <compilerarg value="-Werror"/>
                  <compilerarg value="-Xlint:rawtypes,unchecked"/>
                  <compilerarg value="-XDcompilePolicy=simple"/>
                  <compilerarg value="--should-stop=ifError=FLOW"/>
                  <compilerarg value="-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.patina,org.example -XepOpt:NullAway:UnannotatedSubPackages=org.patina.model -XepOpt:NullAway:ExcludedFieldAnnotations=com.google.inject.Inject,picocli.CommandLine.Spec,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin -XepExcludedPaths:.*/src-gen/.*"/>
                  <compilerarg value="-J-XX:TieredStopAtLevel=1"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"/>
                  <compilerarg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED"/>
                </javac>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
  </dependencies>
</project>
