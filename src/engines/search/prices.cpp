#include "engines/search/prices.hpp"

namespace wideberth {

void Prices::assign(const Tariff& tariff) {
  for (const Element element : priced_) first_[element] = 0;
  priced_.clear();
  cliques_.clear();
  memberships_.resize(1);
  total_ = 0;
  for (const auto& [clique, price] : tariff) {
    for (std::size_t i = 0; i < clique->members.size(); ++i) {
      std::int32_t& first = first_[clique->members[i]];
      if (first == 0) priced_.push_back(clique->members[i]);
      memberships_.push_back(
          {clique->offsets[i], static_cast<std::int32_t>(cliques_.size()), first});
      first = static_cast<std::int32_t>(memberships_.size()) - 1;
    }
    cliques_.push_back({clique.get(), price});
    total_ += price;
  }
}

void Tolls::start(const Prices& prices, int pair, Bits fixed) {
  prices_ = &prices;
  tolls_.clear();
  booths_.clear();
  for (const auto& [clique, price] : prices.cliques())
    booths_.push_back({fixed & clique->telling, -1, clique->binds(pair)});
}

int Tolls::add(int clique, Bits sheet) {
  tolls_.push_back({sheet, prices_->cliques()[clique].price, booths_[clique].latest});
  return booths_[clique].latest = count() - 1;
}

double Tolls::total() const {
  double sum = 0;
  for (const Toll& toll : tolls_) sum += toll.price;
  return sum;
}

}  // namespace wideberth
