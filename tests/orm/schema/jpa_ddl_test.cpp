// The tables that Hibernate creates on H2, as they were measured.
#include "fixture.hpp"

namespace schema_tests::jpa_ddl {

using Timestamp = std::chrono::sys_seconds;
enum class Role { admin, user };

struct Member {
    static void map(orm::Entity<Member>& member) {
        member.id<&Member::id>();
        member.column<&Member::name>().length(10);
        member.column<&Member::age>();
        member.unique("NAME_AGE_UNIQUE", {"name", "age"});
        member.column<&Member::username>().unique();
        member.column<&Member::cal>().precision(10, 2);
        member.column<&Member::plain_decimal>();
        member.column<&Member::data>().definition("varchar(100) default 'EMPTY'");
        member.column<&Member::data1>();
        member.column<&Member::role_type>().by_name({{Role::admin, "ADMIN"}, {Role::user, "USER"}});
        member.column<&Member::role_ordinal>();
        member.column<&Member::on_date>();
        member.column<&Member::at_time>();
        member.column<&Member::created_at>();
        member.column<&Member::description>().lob();
        member.column<&Member::lob_byte>().lob();
    }

    std::string id, name;
    OptionalText username, data, description, temp;
    std::optional<int> age;
    int data1 = 0;
    std::optional<orm::Decimal> cal, plain_decimal;
    std::optional<Role> role_type, role_ordinal;
    std::optional<std::chrono::year_month_day> on_date;
    std::optional<std::chrono::hh_mm_ss<std::chrono::seconds>> at_time;
    std::optional<Timestamp> created_at;
    std::optional<sql::Blob> lob_byte;
};

TEST_CASE("ddl-column-options: each option shapes its column", "[jpa]") {
    CHECK(orm::ddl(model_of<Member>(), orm::Dialect::h2) == Texts{R"(CREATE TABLE member (
    id varchar(255) NOT NULL,
    name varchar(10) NOT NULL,
    age integer,
    username varchar(255) UNIQUE,
    cal numeric(10,2),
    plain_decimal numeric(19,2),
    data varchar(100) default 'EMPTY',
    data1 integer NOT NULL,
    role_type varchar(255),
    role_ordinal integer,
    on_date date,
    at_time time(0),
    created_at timestamp(0),
    description clob,
    lob_byte blob,
    PRIMARY KEY (id),
    CONSTRAINT NAME_AGE_UNIQUE UNIQUE (name, age)
))"});
    Database db{model_of<Member>()};
    CHECK_THAT(db.schema(), has_unique("member", {"name", "age"}));
    CHECK(validate(db, model_of<Member>()) == no_differences);
}

TEST_CASE("date-without-temporal: a point in time is a timestamp with no setting", "[jpa]") {
    Database db{model_of<Member>()};
    CHECK_THAT(db.schema(), has_column_type("member", "created_at", "timestamp"));
}

struct Key {
    static void map(orm::Embeddable<Key>& key) { key.column<&Key::value>(); }
    std::string value;
};

struct Pair {
    static void map(orm::Embeddable<Pair>& pair) {
        pair.column<&Pair::first>();
        pair.column<&Pair::second>();
    }
    std::string first, second;
};

struct ShippingInfo {
    static void map(orm::Embeddable<ShippingInfo>& info) {
        info.column<&ShippingInfo::zipcode>("shipping_zipcode");
        info.embedded<&ShippingInfo::address>()
            .rename("first", "shipping_addr1")
            .rename("second", "shipping_addr2");
        info.column<&ShippingInfo::message>("shipping_message");
        info.embedded<&ShippingInfo::receiver>()
            .rename("first", "receiver_name")
            .rename("second", "receiver_phone");
    }
    std::string zipcode, message;
    Pair address, receiver;
};

struct OrderLine {
    static void map(orm::Embeddable<OrderLine>& line) {
        line.column<&OrderLine::product_id>();
        line.column<&OrderLine::price>();
        line.column<&OrderLine::quantity>();
        line.column<&OrderLine::amounts>();
    }
    std::string product_id;
    int price = 0, quantity = 0, amounts = 0;
};

struct PurchaseOrder {
    static void map(orm::Entity<PurchaseOrder>& order) {
        order.id<&PurchaseOrder::number>("order_number");
        order.embedded<&PurchaseOrder::orderer>()
            .rename("first", "orderer_id")
            .rename("second", "orderer_name");
        order.embedded<&PurchaseOrder::shipping>();
        order.column<&PurchaseOrder::state>();
        order.column<&PurchaseOrder::total_amounts>();
        order.values<&PurchaseOrder::lines>("order_line").order_column("line_idx");
    }
    Key number;
    Pair orderer;
    ShippingInfo shipping;
    std::string state;
    int total_amounts = 0;
    orm::List<OrderLine> lines;
};

TEST_CASE("ddl-order: values are flattened, and a list is keyed by owner and position", "[jpa]") {
    const Schema schema = Database{model_of<PurchaseOrder>()}.schema();

    CHECK_THAT(schema, has_tables({"purchase_order", "order_line"}));
    CHECK_THAT(schema, has_columns("purchase_order",
                                   {"order_number", "orderer_id", "orderer_name", "shipping_zipcode",
                                    "shipping_addr1", "shipping_addr2", "shipping_message", "receiver_name",
                                    "receiver_phone", "state", "total_amounts"}));
    CHECK_THAT(schema, has_primary_key("purchase_order", {"order_number"}));
    CHECK_THAT(schema, has_not_null("purchase_order", "order_number"));
    CHECK_THAT(schema, has_columns("order_line", {"order_number", "line_idx", "product_id", "price",
                                                  "quantity", "amounts"}));
    CHECK_THAT(schema, has_primary_key("order_line", {"order_number", "line_idx"}));
    CHECK_THAT(schema, has_foreign_key("order_line", {"order_number"}, "purchase_order"));
}

struct Article {
    static void map(orm::Entity<Article>& article) {
        article.id<&Article::id>().identity();
        article.column<&Article::title>();
        article.embedded<&Article::content>()
            .rename("first", "content")
            .rename("second", "content_type")
            .in_table("article_content");
    }
    std::int64_t id = 0;
    std::string title;
    std::optional<Pair> content;
};

TEST_CASE("ddl-article: a secondary table shares the key, but not its identity", "[jpa]") {
    const Schema schema = Database{model_of<Article>()}.schema();

    CHECK_THAT(schema, has_columns("article", {"id", "title"}));
    CHECK_THAT(schema, declares("article", "id integer PRIMARY KEY AUTOINCREMENT"));
    CHECK_THAT(schema, has_columns("article_content", {"id", "content", "content_type"}));
    CHECK_THAT(schema, declares("article_content", "id integer NOT NULL"));
    CHECK_THAT(schema, has_primary_key("article_content", {"id"}));
    CHECK_THAT(schema, has_foreign_key("article_content", {"id"}, "article"));
}

struct Image {
    static void map(orm::Entity<Image>& image);
    virtual ~Image() = default;
    std::int64_t image_id = 0;
    std::string image_path;
    Timestamp upload_time;
};

struct InternalImage : Image {};
struct ExternalImage : Image {};

void Image::map(orm::Entity<Image>& image) {
    image.id<&Image::image_id>().identity();
    image.column<&Image::image_path>();
    image.column<&Image::upload_time>();
    image.discriminator("image_type");
    image.subtype<InternalImage>("II");
    image.subtype<ExternalImage>("EI");
}

struct Product {
    static void map(orm::Entity<Product>& product) {
        product.id<&Product::id>("product_id");
        product.one_to_many<&Product::images>().join_column("product_id").order_column("list_idx");
        product.values<&Product::options>("product_option")
            .order_column("list_idx")
            .rename("first", "option_title")
            .rename("second", "option_value");
        product.values<&Product::categories>("product_category").column("category_id");
    }
    Key id;
    orm::List<std::shared_ptr<Image>> images;
    orm::List<Pair> options;
    orm::Set<std::int64_t> categories;
};

TEST_CASE("ddl-product: child entities share one table, with a nullable link", "[jpa]") {
    const Schema schema = Database{model_of<Product>()}.schema();

    CHECK_THAT(schema, has_columns("image", {"image_id", "image_type", "image_path", "upload_time",
                                             "product_id", "list_idx"}));
    CHECK_THAT(schema, has_primary_key("image", {"image_id"}));
    CHECK_THAT(schema, has_not_null("image", "image_type"));
    CHECK_THAT(schema, has_nullable("image", "product_id"));
    CHECK_THAT(schema, has_nullable("image", "list_idx"));
    CHECK_THAT(schema, has_foreign_key("image", {"product_id"}, "product"));
    CHECK_THAT(schema,
               has_columns("product_option", {"product_id", "list_idx", "option_title", "option_value"}));
    CHECK_THAT(schema, has_primary_key("product_option", {"product_id", "list_idx"}));
    CHECK_THAT(schema, has_foreign_key("product_option", {"product_id"}, "product"));
}

TEST_CASE("ddl-id-set: a set of ids refers only to its owner", "[jpa]") {
    const Schema schema = Database{model_of<Product>()}.schema();

    CHECK_THAT(schema, has_columns("product_category", {"product_id", "category_id"}));
    CHECK_THAT(schema, has_not_null("product_category", "product_id"));
    CHECK_THAT(schema, has_foreign_key("product_category", {"product_id"}, "product"));
    CHECK(schema.find("product_category")->foreign_keys.size() == 1);
}

struct SequenceBoard {
    static void map(orm::Entity<SequenceBoard>& board) {
        board.table("board");
        board.id<&SequenceBoard::id>().sequence(
            {.name = "board_seq", .initial_value = 1, .allocation_size = 50});
    }
    std::int64_t id = 0;
};

TEST_CASE("ddl-sequence-50: the sequence steps by its allocation size", "[jpa]") {
    Database db{model_of<SequenceBoard>()};

    CHECK_THAT(db.schema(), has_tables({"board", "board_seq"}));
    CHECK(db.rows("SELECT * FROM board_seq") == sql::Rows{{1}});
    CHECK_THAT(ddl_text(model_of<SequenceBoard>(), orm::Dialect::h2),
               says("CREATE SEQUENCE board_seq START WITH 1 INCREMENT BY 50;"));
}

struct TableBoard {
    static void map(orm::Entity<TableBoard>& board) {
        board.table("board");
        board.id<&TableBoard::id>().table_generator({.table = "my_sequences", .name = "BOARD_SEQ"});
    }
    std::int64_t id = 0;
};

TEST_CASE("ddl-table-generator: the key table starts empty", "[jpa]") {
    Database db{model_of<TableBoard>()};

    CHECK_THAT(db.schema(), has_tables({"board", "my_sequences"}));
    CHECK_THAT(db.schema(), has_columns("my_sequences", {"sequence_name", "next_val"}));
    CHECK_THAT(db.schema(), has_primary_key("my_sequences", {"sequence_name"}));
    CHECK(db.row_count("my_sequences") == 0);
}

}  // namespace schema_tests::jpa_ddl
