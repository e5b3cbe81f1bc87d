package example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Customer {
    @Id
    Long id = 1L;

    String name = "Ada";

    public String getName() {
        return name;
    }
}
