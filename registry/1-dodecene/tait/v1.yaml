# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-dodecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 657.53, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [702.8328158278854, -49.44041439686966, -1.1697068830796984]
  C: {unit: '1', values: 0.08709964370546994}
  b:
    unit: MPa
    values: [-88.10390398673162, 77.5964538442551, 1.1538767104335994]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 751.103523342, alpha_p_1_K: 0.000964754865894, kappa_T_1_MPa: 0.00101596857483}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 652.222694548, alpha_p_1_K: 0.00122138151222, kappa_T_1_MPa: 0.00268428614366}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 745.187450362, alpha_p_1_K: 0.00075887190399, kappa_T_1_MPa: 0.000886116446571}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 805.290475946, alpha_p_1_K: 0.0006183056435, kappa_T_1_MPa: 0.000503059624863}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 743.226622509, alpha_p_1_K: 0.000565145037091, kappa_T_1_MPa: 0.000749936404891}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0001574, bias_pct: -1.361e-06, rms_pct: 0.0002362,
    max_abs_pct: 0.001437}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0005671
  scatter_pct: 0.003599
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 1.025e-13
  scatter_pct: 4.197e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.222e-10
  scatter_pct: 9.023e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-dodecene/surface@1, digest: 'sha256:f0d714ca0944fb9b0a9789c22535ed59573e3f42b6bd5385a488daefda7312de'}
- {ref: 1-dodecene/isobar@1, digest: 'sha256:35c3680129a79f1d39ff1fbc65c05b70071524d519efc3ace9ae0b0ab45ad48c'}
substance:
  critical_temperature_K: {value: 657.53, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 2.3619861402346376e-06, kappa_T_1_MPa: 0.00011920071938942437}
  absolute_lack_of_fit: {alpha_p_1_K: 3.186320270579749e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-9.040632713697043e-08, 2.517004672280359e-07, 3.3163688581927263e-08, -0.0004179667881952318, -0.20845791253470408,
      0.1970844708774681, 0.019135314360505834]
    - [4.145384866268876e-08, -9.586026936078247e-08, 7.182171663924054e-09, -7.849911663659632e-05, 0.16177302067731525,
      -0.4632775416793367, 0.19451944864003837]
    - [-2.4119143923221994e-08, 3.208021103398191e-08, -1.9027535007141234e-09, 0.0001399543502847714, -0.21666954092516344,
      0.1989675687177957, 0.005864146766164642]
    density_kg_m3:
    - [1.2811925993681565, -0.18399360686215654, 0.004484815593810348, -3.403118114596594e-05, -0.03628168050887092,
      0.02638891391894433, 0.011327907867141378]
    - [0.5783179548183687, 0.1672737802283195, -0.015621823737650415, -0.00014851137395946538, -0.14607434114765647,
      0.15027449498813994, -0.030078396431743648]
    choice_of_form:
    - [-1.228920231771528e-05, -1.119720405697933e-07, 3.19372810828655e-05, 1.7183868610200002e-08, -0.03173657668874746,
      0.03687561534964994, -0.01063870804675511]
    cp_J_kgK:
    - [-7.116731646272942e-06, 8.601894342251474e-07, -7.028132544110873e-08, -0.00013954832345776816, -0.7482356411196206,
      0.6829963619431364, -0.09210409858317624]
    - [-5.478318082411789e-08, 3.3642160913488845e-08, -1.2869838355658272e-08, 2.220013730445518e-05, -0.30289407485767733,
      0.4797602201182456, -0.1667609071304813]
digest: sha256:2a2e724b7b562a7e5973792d3c323dce3b53255ba7a40fee0219c966cfd483c5
