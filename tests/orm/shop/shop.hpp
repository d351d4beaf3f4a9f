// The fixture of the mapper's tests. It gives statements and rows as short text, so a test can state them
// whole.
#pragma once

#include <check/check.hpp>

#include <exception>
#include <string>

#include "shop/domain.hpp"

namespace shop_tests {

using check::says;
using Manager = orm::EntityManager;
using Work = orm::detail::Callback<Manager&>;

class Shop : public check::Database {
public:
    explicit Shop(const Tuning& tuned = {}, const check::Options& options = {});
    explicit Shop(const orm::Model& model, const check::Options& options = {});

    // In one recorded transaction.
    void run(Work work);
    // The same, for work or a commit that should throw.
    void attempt(Work work);

    template <class Error>
    bool threw(const std::string& text) const {
        try {
            rethrow();
        } catch (const Error& error) {
            return std::string{error.what()}.find(text) != std::string::npos;
        }
        return false;
    }

    // `select a+b; insert b x3`, of the last run or of the current one so far.
    std::string sent();
    std::string sent_so_far();
    int rows_read();

    // `m1 Kim 20; m2 Lee 30`, with `-` for NULL.
    std::string stored(const std::string& query);

    // m1 Kim 20 and m2 Lee 30.
    void add_members();
    // O1, waiting, with the lines A x1, B x2 and C x3.
    void add_order();
    // P1 and on. Their images alternate between internal and external.
    void add_products(int count, int images, int options = 0);
    // Buyers 1 Kim and 2 Lee. Purchase 1 is Kim's, and has lines 1 to 3 for a pen, an ink and a pen.
    void add_purchases();

private:
    void rethrow() const;

    std::exception_ptr error_;
};

Order make_order(const std::string& number, orm::List<Line> lines = {});
Product make_product(const std::string& id, int images, int options = 0);
std::shared_ptr<Image> internal_image(const std::string& path);
std::shared_ptr<Image> external_image(const std::string& path);
std::string urls_of(const Product& product);

inline const OrderNo o1{"O1"};

}  // namespace shop_tests
