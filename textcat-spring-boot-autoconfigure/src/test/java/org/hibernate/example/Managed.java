package org.hibernate.example;

/** Stands for the interfaces that Hibernate adds to an entity when it enhances the class in place. */
public interface Managed {
    Object getEntityEntry();
}
