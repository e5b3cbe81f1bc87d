package example;

enum Plan {
    FREE,
    PRO
}
