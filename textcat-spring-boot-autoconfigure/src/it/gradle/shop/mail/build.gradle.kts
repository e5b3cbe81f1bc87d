plugins {
    `java-library`
}

repositories {
    mavenCentral()
    mavenLocal {
        content { includeGroup("io.github.textcat") }
    }
}

dependencies {
    implementation("io.github.textcat:textcat-spring-boot-starter:0.1.0-SNAPSHOT")
}

tasks.withType<JavaCompile> { options.compilerArgs.add("-parameters") }

val textcat = configurations.create("textcat") { isTransitive = false }

dependencies {
    textcat("io.github.textcat:textcat-spring-boot-autoconfigure:0.1.0-SNAPSHOT")
}

val checkCatalogs = tasks.register<JavaExec>("checkCatalogs") {
    classpath(textcat)
    args("check", "src/main/resources/textcat")
}

tasks.check { dependsOn(checkCatalogs) }
