package example;

record Email(String subject, String text, String html) {}
