package com.acme;

import javax.sql.DataSource;

public class Catalog {
    private final DataSource source;

    public Catalog(DataSource source) {
        this.source = source;
    }
}
