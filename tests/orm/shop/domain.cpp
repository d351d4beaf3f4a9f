#include "shop/domain.hpp"

namespace shop_tests {

void Member::map(orm::Entity<Member>& member) {
    member.id<&Member::id>();
    member.column<&Member::name>().unique();
    member.column<&Member::age>();
}

void OrderNo::map(orm::Embeddable<OrderNo>& number) {
    number.column<&OrderNo::text>("order_number");
}

void Address::map(orm::Embeddable<Address>& address) {
    address.column<&Address::zip>();
    address.column<&Address::city>();
}

void Shipping::map(orm::Embeddable<Shipping>& shipping) {
    shipping.embedded<&Shipping::address>().rename("zip", "zipcode");
    shipping.column<&Shipping::message>();
}

void Line::map(orm::Embeddable<Line>& line) {
    line.column<&Line::product>("product_id");
    line.column<&Line::quantity>();
}

void Order::map(orm::Entity<Order>& order) {
    order.table("purchase_order");
    order.id<&Order::number>();
    order.column<&Order::orderer>();
    order.embedded<&Order::shipping>().prefix("shipping_");
    order.column<&Order::state>().by_name(
        {{State::waiting, "WAITING"}, {State::shipped, "SHIPPED"}, {State::canceled, "CANCELED"}});
    order.values<&Order::lines>("order_line").order_column(tuning.lines_are_a_bag ? "" : "line_idx");
    if (tuning.versioned) {
        order.version<&Order::version>();
    }
}

void Summary::map(orm::Entity<Summary>& summary) {
    summary.subselect(
        "SELECT o.order_number AS number, o.state FROM purchase_order o "
        "JOIN order_line l ON l.order_number = o.order_number WHERE l.line_idx = 0");
    summary.id<&Summary::number>();
    summary.column<&Summary::state>();
    if (tuning.summary != nullptr) {
        tuning.summary(summary);
    }
}

void Content::map(orm::Embeddable<Content>& content) {
    content.column<&Content::text>("content");
    content.column<&Content::type>("content_type");
}

void Article::map(orm::Entity<Article>& article) {
    article.id<&Article::id>().identity();
    article.column<&Article::title>();
    article.embedded<&Article::content>().in_table("article_content");
}

void Image::map(orm::Entity<Image>& image) {
    image.id<&Image::id>("image_id").identity();
    image.column<&Image::path>();
    image.discriminator("image_type");
    image.subtype<InternalImage>("II");
    image.subtype<ExternalImage>("EI");
}

void Picture::map(orm::Embeddable<Picture>& picture) {
    picture.column<&Picture::type>();
    picture.column<&Picture::path>();
}

void Option::map(orm::Embeddable<Option>& option) {
    option.column<&Option::title>();
}

void Product::map(orm::Entity<Product>& product) {
    product.id<&Product::id>("product_id");
    tuning.images(product.one_to_many<&Product::images>());
    tuning.options(product.values<&Product::options>("product_option"));
}

void Leaflet::map(orm::Entity<Leaflet>& leaflet) {
    leaflet.id<&Leaflet::id>();
    leaflet.values<&Leaflet::pictures>("picture").order_column("list_idx");
    leaflet.values<&Leaflet::categories>("leaflet_category").column("category_id");
}

void Board::map(orm::Entity<Board>& board) {
    tuning.board_id(board.id<&Board::id>());
}

void Buyer::map(orm::Entity<Buyer>& buyer) {
    buyer.id<&Buyer::id>();
    buyer.column<&Buyer::name>();
    buyer.one_to_many<&Buyer::purchases>().mapped_by<&Purchase::buyer>();
}

void Purchase::map(orm::Entity<Purchase>& purchase) {
    purchase.id<&Purchase::id>();
    tuning.buyer(purchase.many_to_one<&Purchase::buyer>());
    purchase.one_to_many<&Purchase::items>()
        .mapped_by<&PurchaseItem::purchase>()
        .cascade_all()
        .orphan_removal();
}

void Item::map(orm::Entity<Item>& item) {
    item.id<&Item::id>();
    item.column<&Item::name>();
}

void PurchaseItem::map(orm::Entity<PurchaseItem>& line) {
    line.id<&PurchaseItem::id>();
    line.many_to_one<&PurchaseItem::purchase>().lazy();
    line.many_to_one<&PurchaseItem::item>();
}

}  // namespace shop_tests
