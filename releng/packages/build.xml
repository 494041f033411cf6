<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs what releng/commandline and releng/product have built. pom.xml gives root, version, m2 and the class paths. -->
<project default="all">
  <loadresource property="release">
    <propertyresource name="version"/>
    <filterchain><replaceregex pattern="-SNAPSHOT" replace=""/></filterchain>
  </loadresource>
  <tstamp>
    <format property="day" pattern="yyyy-MM-dd" timezone="UTC"/>
    <format property="now" pattern="EEE, dd MMM yyyy HH:mm:ss Z" locale="en" timezone="UTC"/>
  </tstamp>
  <filterset id="facts">
    <filter token="VERSION" value="${release}"/>
    <filter token="NOW" value="${now}"/>
  </filterset>
  <property name="dist" location="${root}/dist"/>
  <property name="stage" location="target/stage"/>
  <property name="commandline" location="${root}/releng/commandline"/>
  <property name="branding" location="${root}/bundles/org.patina.workbench.product"/>
  <property name="site" location="${root}/releng/product/target/repository"/>
  <property name="products" location="${root}/releng/product/target/products/patina"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="windows" location="${products}/win32/win32/x86_64"/>
  <property name="macos" location="${products}/macosx/cocoa/aarch64"/>
  <!-- The director's records name the folders of the build, and the workbench does not read them. -->
  <property name="unused" value="**/p2/** **/artifacts.xml"/>

  <target name="all" depends="command-line,workbenches,site,debian"/>

  <target name="stage">
    <delete dir="${stage}"/>
    <mkdir dir="${dist}"/>
    <delete><fileset dir="${dist}" includes="patina-* patina_*"/></delete>
    <java classname="org.patina.packages.Notices" classpath="${tools}" failonerror="true" fork="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${branding}/libraries.txt"/>
      <arg file="licences"/>
      <arg file="${m2}"/>
      <arg file="${site}"/>
      <arg file="${commandline}/target/repository"/>
      <arg file="${commandline}/target/repository/plugins"/><arg file="${stage}/command-line"/>
      <arg file="${linux}/plugins"/><arg file="${stage}/linux"/>
      <arg file="${windows}/plugins"/><arg file="${stage}/windows"/>
      <arg file="${macos}/Patina.app/Contents/Eclipse/plugins"/><arg file="${stage}/macos"/>
      <arg file="${site}/plugins"/><arg file="${stage}/site"/>
      <arg file="${commandline}/target/repository/plugins"/><arg file="${stage}/debian"/>
      <arg file="${linux}/plugins"/><arg file="${stage}/debian"/>
    </java>
    <java classname="org.patina.packages.Help" classpath="${tools}" failonerror="true" fork="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${stage}/command-line"/>
      <arg value="${release}"/>
      <arg value="${day}"/>
    </java>
    <copy todir="${stage}/command-line" encoding="UTF-8">
      <fileset dir="." includes="bin/* README.txt"/>
      <filterset refid="facts"/>
    </copy>
    <fixcrlf srcdir="${stage}/command-line/bin" includes="*.cmd" eol="crlf"/>
    <copy todir="${stage}/command-line/lib" flatten="true">
      <fileset dir="${commandline}" includes="launch.sh target/patina.jar"/>
    </copy>
    <copy todir="${stage}/command-line/examples">
      <fileset dir="${root}/examples" includes="*.patina *.layout neovim/** fleet/** from-records/**"/>
    </copy>
  </target>

  <target name="command-line" depends="stage">
    <tar destfile="${dist}/patina-${release}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${stage}/command-line" prefix="patina-${release}" excludes="bin/patina"/>
      <tarfileset dir="${stage}/command-line" prefix="patina-${release}" includes="bin/patina" filemode="755"/>
    </tar>
    <zip destfile="${dist}/patina-${release}.zip" level="1">
      <zipfileset dir="${stage}/command-line" prefix="patina-${release}" excludes="bin/patina"/>
      <zipfileset dir="${stage}/command-line" prefix="patina-${release}" includes="bin/patina" filemode="755"/>
    </zip>
  </target>

  <!-- Nearly all of these is jars, which a second compression would hardly shrink. -->
  <target name="workbenches" depends="stage">
    <property name="folder" value="patina-workbench-${release}"/>
    <tar destfile="${dist}/${folder}-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${linux}" prefix="${folder}" excludes="${unused} patina-ide"/>
      <tarfileset dir="${linux}" prefix="${folder}" includes="patina-ide" filemode="755"/>
      <tarfileset dir="${stage}/linux" prefix="${folder}"/>
    </tar>
    <zip destfile="${dist}/${folder}-windows-x86_64.zip" compress="false">
      <zipfileset dir="${windows}" prefix="${folder}" excludes="${unused}"/>
      <zipfileset dir="${stage}/windows" prefix="${folder}"/>
    </zip>
    <zip destfile="${dist}/${folder}-macos-aarch64.zip" compress="false">
      <zipfileset dir="${macos}" excludes="${unused} **/patina-ide"/>
      <zipfileset dir="${macos}" includes="**/patina-ide" filemode="755"/>
      <zipfileset dir="${stage}/macos" prefix="Patina.app/Contents/Resources"/>
    </zip>
  </target>

  <target name="site" depends="stage">
    <zip destfile="${dist}/patina-update-site-${release}.zip" compress="false">
      <fileset dir="${site}"/>
      <fileset dir="${stage}/site"/>
    </zip>
  </target>

  <target name="debian" depends="stage">
    <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask" classpath="${plugins}"/>
    <property name="files" location="${stage}/debian-files"/>
    <copy todir="${files}" encoding="UTF-8">
      <fileset dir="debian"/>
      <filterset refid="facts"/>
    </copy>
    <java classname="org.patina.packages.Gzip" classpath="${tools}" failonerror="true" fork="true">
      <arg file="${files}/changelog"/><arg file="${files}/changelog.gz"/>
      <arg file="${stage}/command-line/man/patina.1"/><arg file="${files}/patina.1.gz"/>
    </java>
    <property name="share" location="${stage}/usr/share"/>
    <copy file="${files}/changelog.gz" todir="${share}/doc/patina"/>
    <concat destfile="${share}/doc/patina/copyright">
      <fileset file="${stage}/debian/THIRD-PARTY.txt"/>
      <footer>&#10;On Debian, the Apache License 2.0 is also in /usr/share/common-licenses/Apache-2.0.&#10;</footer>
    </concat>
    <copy todir="${share}/doc/patina">
      <fileset dir="${stage}/debian" includes="licences/**"/>
      <fileset dir="${stage}/command-line" includes="examples/**"/>
    </copy>
    <copy file="${files}/patina.1.gz" todir="${share}/man/man1"/>
    <copy file="${files}/patina.desktop" todir="${share}/applications"/>
    <copy file="${files}/patina.xml" todir="${share}/mime/packages"/>
    <copy file="${stage}/command-line/completions/patina.bash" tofile="${share}/bash-completion/completions/patina"/>
    <copy file="${stage}/command-line/completions/_patina" todir="${share}/zsh/vendor-completions"/>
    <copy file="${stage}/command-line/completions/patina.fish" todir="${share}/fish/vendor_completions.d"/>
    <copy file="${branding}/icons/patina.svg" todir="${share}/icons/hicolor/scalable/apps"/>
    <copy todir="${share}/icons/hicolor">
      <fileset dir="${branding}/icons"/>
      <regexpmapper from="^patina-(\d+)\.png$" to="\1x\1/apps/patina.png"/>
    </copy>
    <deb destfile="${dist}/patina_${release}_amd64.deb" control="${files}/control" compression="gzip">
      <tarfileset dir="${share}" prefix="usr/share" username="root" group="root"/>
      <tarfileset dir="${stage}/command-line" prefix="usr/lib/patina" includes="lib/**" username="root" group="root"/>
      <tarfileset dir="${stage}/command-line" prefix="usr/lib/patina" includes="bin/patina" filemode="755" username="root" group="root"/>
      <tarfileset dir="${linux}" prefix="usr/lib/patina/workbench" excludes="${unused} patina-ide" username="root" group="root"/>
      <tarfileset dir="${linux}" prefix="usr/lib/patina/workbench" includes="patina-ide" filemode="755" username="root" group="root"/>
      <link name="usr/bin/patina" target="../lib/patina/bin/patina"/>
    </deb>
    <delete file="${dist}/patina_${release}_amd64.changes"/>
  </target>
</project>
