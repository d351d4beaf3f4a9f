// Members through hand-written SQL.
#pragma once

#include "domain/member_repository.hpp"

#include <sql/sql.hpp>

#include <memory>
#include <string>
#include <vector>

namespace shop {

class SqlMemberRepository final : public MemberRepository {
public:
    explicit SqlMemberRepository(sql::Connection& connection) : connection_(connection) {}

    void save(const MemberPointer& member) override {
        connection_.execute(
            "INSERT INTO member (member_id, name, city) VALUES (?, ?, ?) "
            "ON CONFLICT (member_id) DO UPDATE SET name = excluded.name, city = excluded.city",
            {member->id, member->name, member->city});
    }

    MemberPointer find(const std::string& id) override {
        const sql::Rows rows =
            connection_.query("SELECT member_id, name, city FROM member WHERE member_id = ?", {id});
        return rows.empty() ? nullptr : member_from(rows.front());
    }

    std::vector<MemberPointer> living_in(const std::string& city) override {
        const sql::Rows rows = connection_.query(
            "SELECT member_id, name, city FROM member WHERE city = ? ORDER BY member_id", {city});
        std::vector<MemberPointer> members;
        for (const sql::Row& row : rows) {
            members.push_back(member_from(row));
        }
        return members;
    }

private:
    static MemberPointer member_from(const sql::Row& row) {
        return std::make_shared<Member>(Member{row[0].as_text(), row[1].as_text(), row[2].as_text()});
    }

    sql::Connection& connection_;
};

}  // namespace shop
