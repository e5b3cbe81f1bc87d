<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>@spring-boot.version@</version>
    <relativePath/>
  </parent>
  <groupId>example</groupId>
  <artifactId>tutorial</artifactId>
  <version>1</version>
  <description>Follows docs/getting-started.md in an empty folder, with real Maven, DevTools and curl.</description>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <tutorial>@project.basedir@/../docs/getting-started.md</tutorial>
            <!-- The tutorial's builds must find the starter that was just built -->
            <mvn>'${maven.home}/bin/mvn' -B -s '${session.request.userSettingsFile.path}' '-Dmaven.repo.local=${settings.localRepository}'</mvn>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
