<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs in a folder that is named after a commit. Builds that commit there, and puts its jar beside the folder. -->
<project default="build">
  <target name="build">
    <basename property="commit" file="${basedir}"/>
    <property name="module" location="textcat-spring-boot-autoconfigure"/>
    <condition property="mvn" value="mvn.cmd" else="mvn">
      <os family="windows"/>
    </condition>
    <exec executable="git" dir="${repository}" failonerror="true">
      <arg line="archive --format=zip ${commit} -o"/>
      <arg file="sources.zip"/>
    </exec>
    <unzip src="sources.zip" dest="." overwrite="false"/>
    <exec executable="${maven.home}/bin/${mvn}" dir="${module}" failonerror="true">
      <arg line="-B -q package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip"/>
      <arg value="-Dmaven.repo.local=${maven.repo.local}"/>
    </exec>
    <copy tofile="../${commit}.jar" overwrite="true">
      <fileset dir="${module}/target" includes="*.jar"/>
    </copy>
  </target>
</project>
