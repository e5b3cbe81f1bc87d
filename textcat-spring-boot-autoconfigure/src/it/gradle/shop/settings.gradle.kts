pluginManagement {
    repositories {
        mavenCentral()
    }
}

rootProject.name = "shop"
include("app", "mail")
