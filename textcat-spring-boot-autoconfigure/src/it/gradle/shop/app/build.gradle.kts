plugins {
    java
    id("org.springframework.boot") version "4.2.0"
    id("io.spring.dependency-management") version "1.1.7"
}

repositories {
    mavenCentral()
    mavenLocal {
        content { includeGroup("io.github.textcat") }
    }
}

dependencies {
    implementation("io.github.textcat:textcat-spring-boot-starter:0.1.0-SNAPSHOT")
    developmentOnly("org.springframework.boot:spring-boot-devtools")
}

dependencies {
    implementation(project(":mail"))
    testImplementation("org.springframework.boot:spring-boot-starter-test")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test { useJUnitPlatform() }

tasks.test { inputs.dir("config/textcat") }
