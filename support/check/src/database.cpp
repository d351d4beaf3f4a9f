#include <check/database.hpp>

#include <stdexcept>

namespace check {

Database::Database() = default;

Database::Database(const Options& options) : SqlDatabase{options} {}

Database::Database(const orm::Model& model, const Options& options) : SqlDatabase{options} {
    reopen(model, options.ddl.empty() ? orm::SchemaMode::create : orm::SchemaMode::none);
}

Database::Database(SameFile same_file, const Database& other) : SqlDatabase{same_file, other} {
    if (other.model_) {
        reopen(*other.model_);
    }
}

Database::Database(Database&& other) noexcept = default;

Database::~Database() = default;

orm::Store& Database::store() {
    if (!store_) {
        throw std::logic_error{
            "This database has no open store. Create it with a model, or call reopen(model)."};
    }
    return *store_;
}

void Database::reopen(const orm::Model& model, orm::SchemaMode mode) {
    close_store();
    model_ = std::make_unique<orm::Model>(model);
    store_ = std::make_unique<orm::Store>(shared_connection(), *model_, mode);
}

void Database::close_store() {
    store_.reset();
}

Database Database::another() const {
    return {SameFile{}, *this};
}

}  // namespace check
