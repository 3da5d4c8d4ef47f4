;; The inner loops of `CompiledKernels`, on four users at a time. A vector has a 32-bit pull for each
;; user, and is passed by its address. $bytes is a vector's length, for a multiple of 64 users.
;; Run `npm run wasm` after a change.
(module
  (import "arena" "memory" (memory 0))

  ;; Adds up the vectors that are listed from $list up to $listEnd, and rounds once.
  (func (export "sum") (param $result i32) (param $list i32) (param $listEnd i32) (param $bytes i32)
    (local $at i32) (local $entry i32) (local $part i32) (local $low v128) (local $high v128)
    (loop $users
      (local.set $low (v128.const i64x2 0 0))
      (local.set $high (v128.const i64x2 0 0))
      (local.set $entry (local.get $list))
      (loop $parts
        (local.set $part (i32.add (i32.load (local.get $entry)) (local.get $at)))
        (local.set $low
          (f64x2.add (local.get $low) (f64x2.promote_low_f32x4 (v128.load64_zero (local.get $part)))))
        (local.set $high (f64x2.add (local.get $high)
          (f64x2.promote_low_f32x4 (v128.load64_zero offset=8 (local.get $part)))))
        (local.set $entry (i32.add (local.get $entry) (i32.const 4)))
        (br_if $parts (i32.lt_u (local.get $entry) (local.get $listEnd))))
      (v128.store (i32.add (local.get $result) (local.get $at))
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
          (f32x4.demote_f64x2_zero (local.get $low)) (f32x4.demote_f64x2_zero (local.get $high))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $users (i32.lt_u (local.get $at) (local.get $bytes)))))

  ;; In 64 bits, which the weights have too.
  (func (export "market") (param $own i32) (param $other i32) (param $weights i32) (param $bytes i32)
    (result f64)
    (local $at i32) (local $pull v128) (local $sum v128)
    (loop $users
      (local.set $pull
        (f64x2.promote_low_f32x4 (v128.load64_zero (i32.add (local.get $own) (local.get $at)))))
      (local.set $sum (f64x2.add (local.get $sum) (f64x2.div
        (f64x2.mul (local.get $pull) (v128.load (local.get $weights)))
        (f64x2.add (local.get $pull)
          (f64x2.promote_low_f32x4 (v128.load64_zero (i32.add (local.get $other) (local.get $at))))))))
      (local.set $weights (i32.add (local.get $weights) (i32.const 16)))
      (local.set $at (i32.add (local.get $at) (i32.const 8)))
      (br_if $users (i32.lt_u (local.get $at) (local.get $bytes))))
    (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum))))

  ;; $portions has a 32-bit number for each entry of the list.
  (func (export "thresholds")
    (param $result i32) (param $from i32) (param $list i32) (param $listEnd i32) (param $portions i32)
    (param $bytes i32)
    (local $at i32) (local $entry i32) (local $last v128) (local $pull v128) (local $portion v128)
    (local $isAbove v128) (local $all v128) (local $below v128) (local $left v128)
    (local.set $portions (i32.sub (local.get $portions) (local.get $list)))
    (loop $users
      (local.set $last (v128.load (i32.add (local.get $from) (local.get $at))))
      (local.set $all (v128.const i64x2 0 0))
      (local.set $below (v128.const i64x2 0 0))
      (local.set $left (v128.const f32x4 1 1 1 1))
      (local.set $entry (local.get $list))
      (loop $pulls
        (local.set $pull (v128.load (i32.add (i32.load (local.get $entry)) (local.get $at))))
        (local.set $portion (v128.load32_splat (i32.add (local.get $entry) (local.get $portions))))
        (local.set $isAbove (f32x4.gt (local.get $pull) (local.get $last)))
        (local.set $pull (f32x4.mul (local.get $pull) (local.get $portion)))
        (local.set $all (f32x4.add (local.get $all) (local.get $pull)))
        (local.set $below
          (f32x4.add (local.get $below) (v128.andnot (local.get $pull) (local.get $isAbove))))
        (local.set $left
          (f32x4.sub (local.get $left) (v128.and (local.get $portion) (local.get $isAbove))))
        (local.set $entry (i32.add (local.get $entry) (i32.const 4)))
        (br_if $pulls (i32.lt_u (local.get $entry) (local.get $listEnd))))
      (v128.store (i32.add (local.get $result) (local.get $at)) (v128.bitselect
        (f32x4.pmin (local.get $all) (f32x4.div (local.get $below) (local.get $left)))
        (local.get $all)
        (f32x4.gt (local.get $left) (v128.const i64x2 0 0))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $users (i32.lt_u (local.get $at) (local.get $bytes)))))

  ;; Returns a cut's constant, and writes 64 bytes of $terms for each four users: the threshold, the total
  ;; pull with it, the stake (the weight that the other side then has), and the slope (stake / total).
  (func (export "tangents")
    (param $terms i32) (param $own i32) (param $other i32) (param $thresholds i32) (param $weights i32)
    (param $bytes i32)
    (result f64)
    (local $at i32) (local $threshold v128) (local $theirs v128) (local $weight v128)
    (local $before v128) (local $total v128) (local $stake v128) (local $term v128) (local $sum v128)
    (loop $users
      (local.set $threshold (v128.load (i32.add (local.get $thresholds) (local.get $at))))
      (local.set $theirs (v128.load (i32.add (local.get $other) (local.get $at))))
      (local.set $weight (v128.load (i32.add (local.get $weights) (local.get $at))))
      (local.set $before
        (f32x4.add (local.get $theirs) (v128.load (i32.add (local.get $own) (local.get $at)))))
      (local.set $total (f32x4.add (local.get $before) (local.get $threshold)))
      (local.set $stake (f32x4.mul (local.get $weight) (f32x4.div (local.get $theirs) (local.get $total))))
      (v128.store (local.get $terms) (local.get $threshold))
      (v128.store offset=16 (local.get $terms) (local.get $total))
      (v128.store offset=32 (local.get $terms) (local.get $stake))
      (v128.store offset=48 (local.get $terms) (f32x4.div (local.get $stake) (local.get $total)))
      (local.set $term (f32x4.div (local.get $threshold) (local.get $total)))
      (local.set $term (f32x4.mul (f32x4.mul (local.get $term) (local.get $term))
        (f32x4.mul (local.get $weight) (f32x4.div (local.get $theirs) (local.get $before)))))
      (local.set $sum (f64x2.add (local.get $sum) (f64x2.add
        (f64x2.promote_low_f32x4 (local.get $term))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $term) (local.get $term))))))
      (local.set $terms (i32.add (local.get $terms) (i32.const 64)))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $users (i32.lt_u (local.get $at) (local.get $bytes))))
    (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum))))

  ;; Writes the worths of two vectors to $result, which share the loads of the terms. A sum goes on in
  ;; 64 bits after each 64 users.
  (func (export "worths")
    (param $result i32) (param $terms i32) (param $one i32) (param $other i32) (param $bytes i32)
    (local $at i32) (local $threshold v128) (local $total v128) (local $stake v128) (local $slope v128)
    (local $pull v128) (local $within v128) (local $ofOne v128) (local $ofOther v128) (local $sums v128)
    (loop $blocks
      (local.set $ofOne (v128.const i64x2 0 0))
      (local.set $ofOther (v128.const i64x2 0 0))
      (loop $users
        (local.set $threshold (v128.load (local.get $terms)))
        (local.set $total (v128.load offset=16 (local.get $terms)))
        (local.set $stake (v128.load offset=32 (local.get $terms)))
        (local.set $slope (v128.load offset=48 (local.get $terms)))
        (local.set $pull (v128.load (i32.add (local.get $one) (local.get $at))))
        (local.set $within (f32x4.pmin (local.get $pull) (local.get $threshold)))
        (local.set $pull (f32x4.sub (local.get $pull) (local.get $within)))
        (local.set $ofOne (f32x4.add (local.get $ofOne) (f32x4.add
          (f32x4.mul (local.get $slope) (local.get $within))
          (f32x4.mul (local.get $stake)
            (f32x4.div (local.get $pull) (f32x4.add (local.get $pull) (local.get $total)))))))
        (local.set $pull (v128.load (i32.add (local.get $other) (local.get $at))))
        (local.set $within (f32x4.pmin (local.get $pull) (local.get $threshold)))
        (local.set $pull (f32x4.sub (local.get $pull) (local.get $within)))
        (local.set $ofOther (f32x4.add (local.get $ofOther) (f32x4.add
          (f32x4.mul (local.get $slope) (local.get $within))
          (f32x4.mul (local.get $stake)
            (f32x4.div (local.get $pull) (f32x4.add (local.get $pull) (local.get $total)))))))
        (local.set $terms (i32.add (local.get $terms) (i32.const 64)))
        (local.set $at (i32.add (local.get $at) (i32.const 16)))
        (br_if $users (i32.and (local.get $at) (i32.const 255))))
      (local.set $sums (f64x2.add (local.get $sums) (f64x2.add
        (f64x2.promote_low_f32x4 (local.tee $pull (f32x4.add
          (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23 (local.get $ofOne) (local.get $ofOther))
          (i8x16.shuffle 8 9 10 11 24 25 26 27 12 13 14 15 28 29 30 31
            (local.get $ofOne) (local.get $ofOther)))))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $pull) (local.get $pull))))))
      (br_if $blocks (i32.lt_u (local.get $at) (local.get $bytes))))
    (v128.store (local.get $result) (local.get $sums)))

  (func (export "denial")
    (param $own i32) (param $added i32) (param $safe i32) (param $lost i32) (param $weights i32)
    (param $bytes i32)
    (result f64)
    (local $at i32) (local $theirs v128) (local $gone v128) (local $worst v128) (local $total v128)
    (local $term v128) (local $sum v128)
    (loop $users
      (local.set $theirs (v128.load (i32.add (local.get $safe) (local.get $at))))
      (local.set $gone (v128.load (i32.add (local.get $lost) (local.get $at))))
      (local.set $worst (f32x4.pmax
        (f32x4.add (v128.load (i32.add (local.get $own) (local.get $at)))
          (v128.load (i32.add (local.get $added) (local.get $at))))
        (f32x4.mul (f32x4.sqrt (local.get $theirs))
          (f32x4.sqrt (f32x4.add (local.get $theirs) (local.get $gone))))))
      (local.set $total (f32x4.add (local.get $worst) (local.get $theirs)))
      (local.set $term (f32x4.mul (v128.load (i32.add (local.get $weights) (local.get $at))) (f32x4.mul
        (f32x4.div (local.get $worst) (local.get $total))
        (f32x4.div (local.get $gone) (f32x4.add (local.get $total) (local.get $gone))))))
      (local.set $sum (f64x2.add (local.get $sum) (f64x2.add
        (f64x2.promote_low_f32x4 (local.get $term))
        (f64x2.promote_low_f32x4
          (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $term) (local.get $term))))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $users (i32.lt_u (local.get $at) (local.get $bytes))))
    (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum)))))
