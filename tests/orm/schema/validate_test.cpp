#include "fixture.hpp"

namespace schema_tests::validating {

struct Invoice {
    static void map(orm::Entity<Invoice>& invoice) {
        invoice.id<&Invoice::id>().identity();
        invoice.column<&Invoice::code>().length(8).unique();
        invoice.column<&Invoice::note>();
        invoice.column<&Invoice::total>().precision(10, 2);
        invoice.column<&Invoice::issued>();
        invoice.values<&Invoice::tags>("tag").join_column("invoice_id").order_column("idx").column("tag");
        invoice.unique("once", {"total", "issued"});
    }

    std::int64_t id = 0;
    std::string code;
    OptionalText note;
    orm::Decimal total;
    std::chrono::sys_seconds issued;
    orm::List<std::string> tags;
};

// Written as a person might, with one part of it replaced.
Texts differences_with(const std::string& part, const std::string& replacement) {
    std::string ddl = R"(
        CREATE TABLE Invoice (ID INTEGER PRIMARY KEY AUTOINCREMENT, [Code] VARCHAR (8) NOT NULL, note TEXT,
                              total TEXT NOT NULL, issued DATETIME NOT NULL, legacy INT, UNIQUE (issued, total));
        CREATE UNIQUE INDEX by_code ON invoice (code);
        CREATE TABLE tag (invoice_id BIGINT REFERENCES invoice, idx INT, tag NVARCHAR(255) NOT NULL,
                          PRIMARY KEY (idx, invoice_id));)";
    ddl.replace(ddl.find(part), part.size(), replacement);
    Database db{{.ddl = ddl}};
    return validate(db, model_of<Invoice>());
}

TEST_CASE("validate accepts the tables that create made, and changes nothing") {
    Database db{model_of<Invoice, Team>()};
    db.execute("PRAGMA query_only = ON");

    CHECK(validate(db, model_of<Invoice, Team>()) == no_differences);
}

TEST_CASE("validate accepts equivalent hand-written tables") {
    CHECK(differences_with("", "") == no_differences);
    CHECK(differences_with("VARCHAR (8)", "TEXT CHECK (LENGTH(\"code\") < 9)") == no_differences);
    CHECK(differences_with("DATETIME", "TEXT") == no_differences);
    CHECK(differences_with("legacy INT", "legacy INT UNIQUE REFERENCES elsewhere") == no_differences);
}

TEST_CASE("validate names each kind of difference") {
    const auto [part, replacement, difference] = GENERATE(table<std::string, std::string, std::string>({
        {"TABLE tag", "TABLE label", "Table tag is missing."},
        {"note TEXT,", "", "Column invoice.note is missing."},
        {"note TEXT", "note BIGINT",
         "Column invoice.note has the type BIGINT, but the mapping needs varchar(255)."},
        {"total TEXT", "total NUMERIC(10,2)",
         "Column invoice.total has the type NUMERIC(10,2), but the mapping needs decimal_text(10,2)."},
        {"total TEXT", "total decimal_text(10,3)",
         "Column invoice.total has the type decimal_text(10,3), but the mapping needs decimal_text(10,2)."},
        {"DATETIME", "DATE", "Column invoice.issued has the type DATE, but the mapping needs timestamp."},
        {"VARCHAR (8)", "VARCHAR(5)", "Column invoice.code has length 5, but the mapping has length 8."},
        {"VARCHAR (8)", "VARCHAR(8) CHECK (length(code) <= 5)",
         "Column invoice.code has length 5, but the mapping has length 8."},
        {"VARCHAR (8)", "TEXT", "Column invoice.code has no length limit, but the mapping has length 8."},
        {"note TEXT", "note TEXT NOT NULL", "Column invoice.note is NOT NULL, but the mapping allows NULL."},
        {"total TEXT NOT NULL", "total TEXT",
         "Column invoice.total allows NULL, but the mapping says NOT NULL."},
        {"UNIQUE INDEX", "INDEX", "Column invoice.code is not unique, but the mapping says it is."},
        {"invoice (code)", "invoice (code) WHERE legacy",
         "Column invoice.code is not unique, but the mapping says it is."},
        {", UNIQUE (issued, total)", "",
         "Column group invoice (total, issued) is not unique, but the mapping says it is."},
        {"note TEXT", "note TEXT UNIQUE",
         "Column invoice.note is unique, but the mapping allows duplicates."},
        {" AUTOINCREMENT", "",
         "Column invoice.id is not INTEGER PRIMARY KEY AUTOINCREMENT, which an identity needs."},
        {"(idx, invoice_id)", "(idx, invoice_id, tag)",
         "Table tag has the primary key (idx, invoice_id, tag), but the mapping's is (invoice_id, idx)."},
        {"REFERENCES invoice", "", "Column tag.invoice_id has no foreign key to invoice (id)."},
        {"REFERENCES invoice", "REFERENCES invoice (code)",
         "Column tag.invoice_id has no foreign key to invoice (id)."},
    }));

    CHECK(differences_with(part, replacement) == Texts{difference});
}

TEST_CASE("validate lists every difference in its message") {
    Database db{model_of<Team>()};
    db.execute("DROP TABLE team_song; DELETE FROM shirts");

    CHECK_THROWS_WITH(db.reopen(model_of<Team, Invoice>(), SchemaMode::validate),
                      says("Table team_song is missing") && says("Table invoice is missing") &&
                          says("Table shirts is a sequence, but has no row"));
}

}  // namespace schema_tests::validating
