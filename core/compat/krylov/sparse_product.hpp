#pragma once

#include "krylov/algebra/sparse_product.hpp"
#include "krylov/types.hpp"
