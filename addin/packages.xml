<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the installable packages. Maven runs it, and gives it version, build and libraries. -->
<project name="packages" default="all">
  <property name="work" value="${build}/packages"/>

  <target name="all" depends="calc, excel"/>

  <!-- What both packages hold beside their jars. -->
  <patternset id="common" includes="workbooks/*.xlsx docs/** samples/* README.md" excludes="workbooks/~*"/>

  <target name="clean">
    <delete dir="${work}"/>
  </target>

  <target name="calc" depends="clean">
    <java classname="recoup.host.calc.ExtensionSources" classpath="${libraries}" fork="true"
          failonerror="true">
      <arg file="${work}/java"/>
      <arg file="${work}/calc"/>
    </java>
    <mkdir dir="${work}/classes"/>
    <java classname="com.sun.tools.javac.Main" fork="true" failonerror="true">
      <arg line="--release 17 -proc:none -d"/>
      <arg file="${work}/classes"/>
      <arg value="-classpath"/>
      <arg path="${libraries}"/>
      <arg file="${work}/java/XFunctions.java"/>
      <arg file="${work}/java/Functions.java"/>
    </java>
    <!-- Calc puts UNO types on a class path that all extensions share, so they have their own jar. -->
    <jar destfile="${work}/calc/types.jar" basedir="${work}/classes" includes="**/XFunctions.class"/>
    <jar destfile="${work}/calc/components.jar" basedir="${work}/classes" includes="**/Functions.class">
      <manifest>
        <attribute name="RegistrationClassName" value="recoup.host.calc.Components"/>
        <attribute name="UNO-Type-Path" value="types.jar"/>
        <attribute name="Class-Path" value="recoup.jar"/>
      </manifest>
    </jar>
    <copy todir="${work}/calc" encoding="UTF-8">
      <fileset dir="addin/calc"/>
      <filterset>
        <filter token="VERSION" value="${version}"/>
      </filterset>
    </copy>
    <zip destfile="${build}/recoup-calc-${version}.oxt" level="1">
      <fileset dir="${work}/calc"/>
      <fileset dir="${build}" includes="recoup.jar lib/*.jar" excludes="lib/jna*"/>
      <fileset dir="addin" includes="THIRD-PARTY.txt licences/* icons/*.png"/>
      <fileset dir="."><patternset refid="common"/></fileset>
    </zip>
  </target>

  <!-- Jinx's runtime (the .xll) is not ours to ship. -->
  <target name="excel">
    <zip destfile="${build}/recoup-excel-${version}.zip" level="1">
      <fileset dir="${build}" includes="recoup.jar lib/*.jar"/>
      <fileset dir="addin" includes="setup.cmd INSTALL.txt THIRD-PARTY.txt licences/*"/>
      <!-- Under its own name, an upgrade would replace the user's file, with Jinx's licence. -->
      <zipfileset file="addin/jinx.ini" fullpath="jinx-template.ini"/>
      <fileset dir="." includes="recoup.cmd"/>
      <zipfileset dir="." includes="recoup" filemode="755"/>
      <fileset dir="."><patternset refid="common"/></fileset>
    </zip>
  </target>
</project>
