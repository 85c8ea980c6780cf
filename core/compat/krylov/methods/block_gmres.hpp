#pragma once

#include "krylov/methods/block/block_gmres.hpp"
#include "krylov/methods/block_listing.hpp"
#include "krylov/parts/block_least_squares.hpp"
#include "krylov/registry.hpp"

namespace krylov {

template <class Scalar>
class BlockGmres final
    : public Copyable<BlockGmres<Scalar>, MethodOf<algorithms::BlockGmres<Scalar>, Scalar>> {
public:
  using Copyable<BlockGmres, MethodOf<algorithms::BlockGmres<Scalar>, Scalar>>::Copyable;
};

} // namespace krylov
